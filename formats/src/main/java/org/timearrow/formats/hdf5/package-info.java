/** Readers of HDF5 files. Start with {@link org.timearrow.formats.hdf5.Hdf5File}, which guards all use of the library. */
package org.timearrow.formats.hdf5;
