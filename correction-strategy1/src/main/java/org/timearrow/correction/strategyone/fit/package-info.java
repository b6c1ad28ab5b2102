/**
 * From pair counts to a generator: the two methods, the search for edges, the errors and the reasons for doubt. Start
 * at {@link org.timearrow.correction.strategyone.fit.Method}.
 */
package org.timearrow.correction.strategyone.fit;
