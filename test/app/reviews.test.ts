// These share one App and its database, since starting it costs more than most tests do.
import "./reviews/review.js";
import "./reviews/suggestions.js";
import "./reviews/other-files.js";
