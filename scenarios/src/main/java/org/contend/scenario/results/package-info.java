/**
 * What a scenario gave, as records that mirror {@code results.json}, with the writer and the reader
 * of that file.
 */
@NullMarked
package org.contend.scenario.results;

import org.jspecify.annotations.NullMarked;
