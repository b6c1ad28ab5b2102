/** What the cleaners share: robust statistics, specimens and fingerprints of a recording, and wording. Each cleaner lives in a package below; start with the one named in docs/cleaning.md. */
package org.timearrow.cleaning;
