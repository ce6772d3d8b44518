/** The stored results of {@code ladder bench}, and the tables and figures that are made of them. */
@NullMarked
package org.spinladder.reports.bench;

import org.jspecify.annotations.NullMarked;
