/** How the held-out critic is spread over molecules and along time. It describes, and never enters a bound. */
package org.timearrow.numerics.molecules;
