package org.timearrow.formats.assembly;

import java.util.BitSet;
import org.timearrow.formats.file.Account;
import org.timearrow.formats.roles.Role;

/** Tells how a row relates to the row before it in the same trace. */
@FunctionalInterface
interface Continuity {
    enum Link {
        /** It follows directly. */
        NEXT,
        /** Something is missing between them. */
        GAP,
        /** The time starts again, so it begins another trace. */
        RESTART
    }

    /** Every row follows directly. */
    Continuity UNBROKEN = row -> Link.NEXT;

    Link before(int row);

    /** For rows without times. Unless traces are numbered, an empty line or a comment is the only sign of a break. */
    static Continuity ofLines(Sheet sheet, Account account) {
        BitSet interrupted = sheet.has(Role.TRACE) ? new BitSet() : sheet.interruptions();
        if (interrupted.isEmpty()) {
            return UNBROKEN;
        }
        account.assume("Without a time column, an empty or comment line among the rows ends a trace (first above "
                + sheet.place(interrupted.nextSetBit(0)) + "); remove such lines if it goes on.");
        return row -> interrupted.get(row) ? Link.GAP : Link.NEXT;
    }
}
