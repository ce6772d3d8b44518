/**
 * The site of a validation run, and what every report is made of: tables, verdicts and captions.
 */
@NullMarked
package org.spinladder.reports;

import org.jspecify.annotations.NullMarked;
