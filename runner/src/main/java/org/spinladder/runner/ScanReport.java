package org.spinladder.runner;

import org.spinladder.phasediagram.scan.Diagram;
import org.spinladder.phasediagram.scan.Scan;
import org.spinladder.phasediagram.scan.ScanFile;

/**
 * Where a scan stands.
 *
 * @param file what it is to solve
 * @param diagram its rows and boundaries, as far as the finished tasks give them
 * @param finished the tasks that are done
 * @param pending the tasks that are due
 * @param tally what this run did
 */
public record ScanReport(
    ScanFile file, Diagram diagram, int finished, int pending, Scan.Tally tally) {}
