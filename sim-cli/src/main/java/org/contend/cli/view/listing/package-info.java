/** What commands print other than results, in any of the formats. */
@NullMarked
package org.contend.cli.view.listing;

import org.jspecify.annotations.NullMarked;
