// These share one App and its database, since starting it costs more than most tests do. `votes` restarts it, and comes last.
import "./feedback/refinement.js";
import "./feedback/reasons.js";
import "./feedback/teaching.js";
import "./feedback/votes.js";
