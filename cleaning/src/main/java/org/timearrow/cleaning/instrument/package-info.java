/** Marks that lasers, detectors and electronics leave on the samples. Start at any class whose name ends in Cleaner. */
package org.timearrow.cleaning.instrument;
