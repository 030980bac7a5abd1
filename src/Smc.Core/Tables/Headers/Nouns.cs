namespace Smc.Core;

/// <summary>Finds in a header what a side's agents are called.</summary>
internal static class Nouns
{
    private static readonly HashSet<string> Applicants = Heading.Set(
        "student pupil applicant candidate participant resident doctor intern trainee fellow mentee employee engineer worker "
        + "volunteer member person child camper reviewer referee voter man woman agent");

    private static readonly HashSet<string> Known =
    [
        .. Applicants,
        .. Heading.Set(
            "mentor teacher tutor supervisor lecturer advisor adviser professor project topic thesis centre center site "
            + "hospital school college university company firm employer host course module elective seminar workshop club "
            + "activity team group lab department programme program placement rotation job role paper submission proposal "
            + "room shift session partner"),
    ];

    // Words that are fit to call a side by, but say too little about a column to guide detection.
    private static readonly HashSet<string> Others = Heading.Set(
        "academy account actor agency alumna ambassador analyst apprentice area artist assessor assignment assistant athlete "
        + "attendee author bidder booth boy branch bride buddy buyer cabin cadet campus car carer case chair challenge charity "
        + "choir church city class client clinic clinician coach cohort colleague committee consultant contractor counsellor "
        + "counselor court crew customer dancer day delegate dentist designer desk developer director dissertation district "
        + "division doctorate dog donor dorm driver duty editor event examiner exhibitor expert facility faculty family farm "
        + "founder freshman girl graduate grant groom guest guide hall helper home house idea institute institution instructor "
        + "internship interviewer investor item judge juror kid laboratory lead leader learner lecture lesson location machine "
        + "manager match midwife museum musician nurse office officer option organisation organization owner pair panel "
        + "panelist parent patient peer pet physician pilot place player position post postdoc practice preceptor presenter "
        + "proposer provider receiver recipient recruit recruiter region researcher residency restaurant rider route scholar "
        + "scholarship scientist scout seat section seller service slot speaker specialty sponsor sport staff startup station "
        + "store stream studio subject suitor supplier surgeon table talk task technician tenant theme therapist track trainer "
        + "trip undergraduate unit user vendor venue visitor ward writer "
        + "adviser climber competitor contestant entrant expedition gardener lodger pensioner performer refugee rower runner "
        + "sailor singer skier soldier swimmer tourist translator traveller traveler tutee veteran voter");

    private static readonly HashSet<string> Fillers = Heading.Set(
        "id ids no nr number code name names title full first last your the of s email e mail address what is please enter");

    private static readonly HashSet<string> NoNouns = Heading.Set(
        "left right agent who whom with from for and row column index key label item unnamed timestamp username surname forename "
        + "value score rank choice preference list nom nombre naam");

    public static bool IsKnown(string word) => Known.Contains(Singular(word));

    /// <summary>Whether a word is for someone who applies for a place.</summary>
    public static bool IsApplicant(string word) => Applicants.Contains(Singular(word));

    /// <summary>
    /// A header's word as the noun for a side, or null if it is no known noun: <c>Vorname</c> and <c>Roll</c> head names too.
    /// </summary>
    public static string? ForSide(string? word) => word is null || Known.Contains(word) || Others.Contains(word) ? word
        : Others.FirstOrDefault(noun => Plurals.MayBeOf(word, noun));

    /// <summary>Whether a header is about a project, a tutor or the like, and not about someone who applies for one.</summary>
    public static bool IsAboutOthers(Heading heading) =>
        heading.Words.Any(IsKnown) && !heading.Words.Any(IsApplicant);

    /// <summary>The noun of a header over names, such as "student" for <c>Student ID</c>, or null.</summary>
    public static string? OfColumn(string header)
    {
        string[] words = [.. Heading.WordsOf(header).Where(word => !Fillers.Contains(word))];
        return words is [{ Length: >= 3 and <= 20 } word] && word.All(char.IsLetter) && !NoNouns.Contains(Singular(word))
            ? Singular(word)
            : null;
    }

    /// <summary>The nouns of the rows and the columns in a corner such as <c>student \ project</c>.</summary>
    public static (string? Rows, string? Columns) OfCorner(string corner) =>
        corner.Split('\\', '/') is [string rows, string columns] ? (OfColumn(rows), OfColumn(columns)) : (OfColumn(corner), null);

    /// <summary>What a question such as "Order the projects" asks about, if it names one well-known kind of partner.</summary>
    public static string? InQuestion(string question) =>
        Heading.WordsOf(question).Select(Singular).Where(Known.Contains).Distinct().ToList() is [string only] ? only : null;

    public static string Singular(string word)
    {
        if (Plurals.IrregularSingular(word) is { } singular)
        {
            return singular;
        }

        // Only a known word is changed, since 'campus' and 'class' are no plurals.
        string guess = Plurals.GuessSingular(word);
        return Known.Contains(guess) || NoNouns.Contains(guess) ? guess : word;
    }
}
