/** Loops over whole arrays that the JIT compiler vectorises, and each thread's scratch arrays. */
package org.montecell.math.kernel;
