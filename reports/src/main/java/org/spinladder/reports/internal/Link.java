package org.spinladder.reports.internal;

/** A link within a report; {@code address} is relative to the summary. */
record Link(String text, String address) {}
