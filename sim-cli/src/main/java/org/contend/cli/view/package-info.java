/**
 * What is shown, with one package for each subject. A view chooses the content, and leaves its
 * looks to a format.
 */
@NullMarked
package org.contend.cli.view;

import org.jspecify.annotations.NullMarked;
