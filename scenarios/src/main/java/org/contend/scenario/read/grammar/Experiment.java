package org.contend.scenario.read.grammar;

import java.util.Optional;
import org.contend.core.run.RunSettings;
import org.contend.core.run.TransientSettings;
import org.contend.core.system.Multiprocessor;

/** A system, and how it is to be run. */
public record Experiment(
    Multiprocessor system, RunSettings run, Optional<TransientSettings> start) {}
