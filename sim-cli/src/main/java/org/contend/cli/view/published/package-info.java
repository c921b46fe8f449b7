/** Published figures beside ours, in the source's own layout, with a verdict on each. */
@NullMarked
package org.contend.cli.view.published;

import org.jspecify.annotations.NullMarked;
