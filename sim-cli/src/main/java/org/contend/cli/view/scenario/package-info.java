/** Reads the scenario that is stored with results, and puts its parts into words. */
@NullMarked
package org.contend.cli.view.scenario;

import org.jspecify.annotations.NullMarked;
