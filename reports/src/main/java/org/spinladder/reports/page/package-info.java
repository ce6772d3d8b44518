/** What a check can put on a page: sections of text, formulas, tables and figures. */
@NullMarked
package org.spinladder.reports.page;

import org.jspecify.annotations.NullMarked;
