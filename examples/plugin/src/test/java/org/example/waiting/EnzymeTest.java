package org.example.waiting;

import org.timearrow.api.Model;
import org.timearrow.testkit.ModelContract;
import org.timearrow.testkit.Subject;

class EnzymeTest extends ModelContract {
    @Override
    protected Subject<Model> subject() {
        return Subject.of(new Enzyme(), settings -> settings.with("substrate", 8.0));
    }
}
