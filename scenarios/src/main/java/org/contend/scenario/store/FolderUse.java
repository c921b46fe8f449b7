package org.contend.scenario.store;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * What a run wants of a results folder.
 *
 * @param scenario the scenario's name
 * @param file the file that it was read from, if it has one
 * @param simulates false for the models alone
 * @param outputs what it will write beside {@code results.json}
 */
public record FolderUse(
    String scenario, Optional<Path> file, boolean simulates, List<Output> outputs) {}
