/** Whether the error that VMPS reports can be believed. */
@NullMarked
package org.spinladder.validation.checks.errorbar;

import org.jspecify.annotations.NullMarked;
