"""Files that a learning management system imports. To add one, write its module and list it here."""

from courses.services.exports.lms.blackboard import Blackboard
from courses.services.exports.lms.brightspace import Brightspace
from courses.services.exports.lms.canvas import Canvas
from courses.services.exports.lms.moodle import Moodle
from courses.services.exports.lms.system import System

SYSTEMS: dict[str, System] = {each.slug: each for each in (Canvas(), Moodle(), Brightspace(), Blackboard())}
