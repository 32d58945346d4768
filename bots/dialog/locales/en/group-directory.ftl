## The directory

directory-title =
    { $place ->
        [workspace] Groups in your workspace
       *[public] Groups that you can join
    }
directory-query = Searched for: { $query }
directory-empty = No group is listed yet. An owner can list theirs under Manage.
directory-no-match = No group matches. Try fewer words.
directory-your-name = Its members will see you as { $name }.
directory-button-find = Find a group
directory-button-search = Search
directory-field-words = A subject, a language or a name

## A group's listing

directory-button-listing = Description and directory
directory-button-describe = Description
directory-field-description = What is the group for?
directory-no-description = It has no description yet.
directory-button-list = List it
directory-button-unlist = Take it out
directory-listed =
    { $place ->
        [workspace] It’s listed: anyone in the workspace can find it.
       *[public] It’s listed: anyone who uses me can find it.
    }
directory-unlisted =
    { $place ->
        [workspace] It isn’t listed. If you list it, anyone in the workspace can read its description, rules and deck names.
       *[public] It isn’t listed. If you list it, anyone who uses me can read its description, rules and deck names.
    }
directory-joining-open = The group is open, so whoever finds it can join, get its decks and see its members. To choose who does, change “Who may join” in its rules.
directory-joining-approval = Whoever finds it can ask to join.
refused-directory-closed = There is no public directory of groups here.
refused-directory-hidden = A moderator has taken this group out of the directory.
refused-directory-invite-only = A group that takes members by invite only isn’t shown in the directory.
refused-directory-description = Give the group a description first, so that people can find it.
refused-group-description = A description can hold up to { $limit } characters.

## A learner's name and line

profile-button-open = My name
profile-button-edit = Change name or line
profile-about = Your groups and friends see this name, and your groups your line about yourself. Strangers see neither.
profile-form-title = Name and line
profile-field-name = The name that others see
profile-field-name-hint = Empty for your name on this platform
profile-field-about = A line about you
profile-field-about-hint = For example, what you’re learning and why
refused-profile-shape = A name needs a letter or digit, and can hold { $nameCharacters } characters. The line can hold { $aboutCharacters }.

## Reports to a group's leaders

group-button-report = Report
group-report-about = What’s wrong? The group’s leaders will look. Nobody is told who reported it.
group-field-report = What happened?
group-report-done = Thank you. I’ll tell you when the group’s leaders have dealt with it.
group-button-reports = Reports · { $count }
group-reports-title = { $name } · reports
group-reports-none = No report is waiting.
group-case =
    { $kind ->
        [post] A post by { $name }
        [comment] A comment by { $name }
       *[member] About { $name }
    }
group-button-close-report = Close the report
group-button-reported = Remove or ban
group-report-settled = Done. Whoever reported it is told.
