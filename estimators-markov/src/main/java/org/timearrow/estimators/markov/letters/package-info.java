/** The steps that turn samples into letters, each the same in both directions of time. Start with Encoding. */
package org.timearrow.estimators.markov.letters;
