/** What is wrong with a scenario document, and where in it. */
@NullMarked
package org.contend.scenario.document;

import org.jspecify.annotations.NullMarked;
