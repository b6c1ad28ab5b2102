package org.timearrow.formats.roles;

import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.timearrow.api.file.ColumnRole;

/** What a column holds, with the header names that say so: in lower case, without punctuation, the clearest first. */
public enum Role {
    TIME("time t positiont timestamp timestamps times arrivaltime arrival macrotime macrotimes tick ticks seconds sec"
            + " elapsedtime elapsed tim starttime start zeit temps tiempo tempo frame frames framenumber frameno frameindex"
            + " frameid frameidx framenum framenr slice slicen sliceno tstart startframe"),
    TRACE("trace traceid trackid track particle particleid molecule moleculeid mol molid burst burstid trajectory"
            + " trajectoryid traj tracenumber tracknumber trackno segment sweep episode tid walker replica id"
            + numbered("trace track particle molecule mol burst trajectory traj segment sweep cell bead trial")),
    STATE("state states stateid class symbol viterbistate viterbi viterbipath zustand level idealized idealised"
            + " statelabel statename stateindex hmmstate"),
    DURATION("duration durations dwell dwells dwelltime dwelltimes lifetime dauer tdwell dwellduration"
            + " dwelllength stateduration eventduration residencetime sojourntime holdingtime waitingtime"),
    END("end stop endtime stoptime tend tstop endframe stopframe"),
    SIGNAL("signal current voltage force extension intensity amplitude"),
    DONOR("donor idd dd demdexc dexcdem ddexcrw ddexc fdd idonor donorintensity donorcounts cy3 green d"),
    ACCEPTOR("acceptor ida da ad iad aemdexc dexcaem adexcrw adexc fda iacceptor acceptorintensity acceptorcounts"
            + " akzeptor cy5 red ia a"),
    DIRECT_ACCEPTOR("directacceptor iaa aa aemaexc aexcaem aaexcrw aaexc faa"),
    DONOR_BACKGROUND("ddexcbg"),
    ACCEPTOR_BACKGROUND("adexcbg"),
    DIRECT_ACCEPTOR_BACKGROUND("aaexcbg"),
    FRET("fret frete efret fretefficiency efficiency eapp proximityratio e"),
    X("x positionx posx xpos xposition position"),
    Y("y positiony posy ypos yposition"),
    Z("z positionz posz zpos zposition"),
    ANGLE("angle theta phi \u03b8 \u03c6 phase rotation winkel revolutions angles rotationangle"
            + " unwrappedangle angleunwrapped wrappedangle anglewrapped"),
    DETECTOR("detector detectors det detectorid colour color channel chan ch"),
    NANOTIME("nanotime nanotimes microtime microtimes dtime"),
    /** A pose tracker's confidence in a position. */
    LIKELIHOOD("likelihood"),
    /** The current during a dwell, which is exactly 0 while the channel is shut. */
    AMPLITUDE("scanamplitude"),
    /** SCAN's bits on the quality of a dwell. */
    FLAGS("scanflags"),
    /** The force on a bead. Without a position beside it, such a column is a signal. */
    FORCE("force forcex fx"),
    TRAP("trap trapx xtrap trapposition trappos trapcentre trapcenter");

    private final String names;

    Role(String names) {
        this.names = " " + names + " ";
    }

    /** Each of the things with each word for its number, as in "track_idx". */
    private static String numbered(String things) {
        return Stream.of("id", "idx", "index", "number", "num", "no", "nr", "n", "n\u00ba", "name")
                .map(word -> " " + things.replace(" ", word + " ") + word)
                .collect(Collectors.joining());
    }

    /** The role that the user's word stands for. */
    static Role of(ColumnRole role) {
        return valueOf(role.name());
    }

    /** Lower for a clearer name; negative for a name of something else. */
    int rank(String key) {
        return names.indexOf(" " + key + " ");
    }

    /** A heading that stands for this role, whatever its text. */
    public Heading heading(String text, String unit) {
        return new Heading(text, names.substring(1, names.indexOf(' ', 1)), unit);
    }

    /** The name in messages. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
