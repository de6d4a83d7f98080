/**
 * A small optimising compiler from equations to loops that HotSpot vectorises. Internal.
 *
 * <p>Expressions become sums of products ({@code Polynomial}), then a graph of machine operations ({@code Lowering}),
 * which is cut into short loops ({@code Scheduler}) and written as bytecode ({@code RoutineWriter}). Only the first
 * two steps decide the arithmetic; however the graph is cut, the results are the same to the last bit.
 */
package org.rhythmj.kernel;
