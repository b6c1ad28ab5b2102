/** Decides what each column of a table holds: by the options, then by its name, then by its values. Start with {@link org.timearrow.formats.roles.ColumnPlan}. */
package org.timearrow.formats.roles;
