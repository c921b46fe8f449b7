/** Results as people read them: one point in full, or a sweep or a transient as a table. */
@NullMarked
package org.contend.cli.view.results;

import org.jspecify.annotations.NullMarked;
