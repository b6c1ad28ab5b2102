/** Counts of words of letters, and the critic that follows from them. Start with WordCounter. */
package org.timearrow.estimators.markov.words;
