/**
 * Figures as SVG and PNG. They are drawn here, not by a chart library, so that an SVG keeps its
 * text as text and needs no fonts on the machine that writes it, which a compute node often lacks.
 */
@NullMarked
package org.spinladder.reports.figure;

import org.jspecify.annotations.NullMarked;
