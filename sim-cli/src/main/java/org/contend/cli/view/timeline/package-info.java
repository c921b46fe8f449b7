/** The first cycles of a run, as a chart of who holds what and as a waveform file. */
@NullMarked
package org.contend.cli.view.timeline;

import org.jspecify.annotations.NullMarked;
