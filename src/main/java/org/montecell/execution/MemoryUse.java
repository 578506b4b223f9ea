package org.montecell.execution;

/** What a job needs memory for. It holds, until it ends, the sum over these of the most that it asked for each. */
public enum MemoryUse {
    /** What reading the arguments makes of them. */
    ARGUMENTS,
    /** The rows of a table, each as a block. */
    ROWS,
    /** Square matrices and their decompositions. */
    MATRICES,
    /** A formula's graph, while it is built. */
    GRAPH,
    /** One valuation's compiled program. */
    PROGRAM,
    /** One simulator's tables of coefficients. */
    TABLES,
    /** Further valuations that are kept beside the first. */
    COPIES,
    /** The running statistics of a simulation. */
    STATISTICS,
    /** One thread's arrays in a parallel loop. */
    BUFFERS,
    /** Paths that are kept: a training set, or a distribution's payoffs. */
    KEPT_PATHS,
    /** The result, and its copies while it is built. */
    RESULT
}
