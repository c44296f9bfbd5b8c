// Shows a student's drawings to their instructor.

import { mountWidgets } from "./widgets.js";

mountWidgets();
