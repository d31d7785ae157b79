/**
 * The answers of the package {@code model}, without solving every realization.
 *
 * <h2>From the model to here</h2>
 *
 * <p>1. The model uses q, v and I only through Bend = I / (q v). Write s = 1 / Bend = q v / I. A
 * realization is then a pair (s, M), and one list of s serves every level of M ({@link Grid}).
 *
 * <p>2. At one M, F solves F/Z × (e^Z − 1) = H s. The left side rises with F, so F rises with s,
 * and so does F/M; escapement e^−F falls. 1/B0 = s e^−Z equals F/Z × (1 − e^−Z) / C, which rises
 * with F and therefore with s. With B0 held, a quota's F rises with H / B0, and so with s again.
 * Sorting s once ({@link SortedList}) thus sorts every output at every level of M, for every quota.
 *
 * <p>3. Going back from a value of an output to its s needs no search when Bend is held: s = F/Z ×
 * (e^Z − 1) / H. With B0 held it needs one root, for the F of the observed catch ({@link
 * Response}).
 *
 * <p>4. A criterion is broken where F is above a critical value: −ln t for escapement below t, and
 * r M for F/M above r. By 2 and 3, that is the tail of the list past one s, so a risk takes one
 * search for each level of M ({@link SortedYear}). Both of two criteria are the shorter of two
 * tails, and either is the longer. F and B0 for the observed catch each move one way with s, so the
 * realizations that are kept are one stretch of the list ({@link KeptStretch}).
 *
 * <p>5. s is above x where q v is above I x. So one list, of q v, gives the risk of a quota in all
 * years ({@link YearlyRisks}), and the limit quota is found among a dozen or so such risks ({@link
 * RiskCurve}).
 *
 * <p>6. The count below a value gives that value's rank. Counts close in on a percentile until a
 * few realizations are left, and only those are solved ({@link OrderStatistics}). Counts at the
 * edges of a sketch's buckets fill it without solving any ({@link BucketWalk}).
 *
 * <p>7. With a correlation, every count above is a sum of weights ({@link CopulaWeights}). They are
 * whole numbers, so that a sum is the same in any order and however the grid is split.
 */
package org.catchlimit.escapement.engine;
