/** What every report is made of: tables, verdicts, and numbers and ladders as text. */
@NullMarked
package org.spinladder.reports;

import org.jspecify.annotations.NullMarked;
