/**
 * The results of a validation run, and their publication as a summary page and an Allure report.
 * Public only for the validation module; nothing here is promised to anybody else.
 */
@NullMarked
package org.spinladder.reports.internal;

import org.jspecify.annotations.NullMarked;
