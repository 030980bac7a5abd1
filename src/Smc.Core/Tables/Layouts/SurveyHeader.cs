namespace Smc.Core;

/// <summary>
/// The header of a Qualtrics export: a row of codes, a row of questions and, in text files, a row of JSON.
/// <code>
/// StartDate,                 Q1_1
/// Start Date,                Owls
/// {"ImportId":"startDate"},  {"ImportId":"QID1_1"}
/// </code>
/// </summary>
/// <param name="Codes">The row of codes.</param>
/// <param name="Questions">The row of questions, which serves as the header.</param>
/// <param name="Json">The row of JSON, if there is one.</param>
internal sealed record SurveyHeader(TableRow Codes, TableRow Questions, TableRow? Json)
{
    private const string JsonStart = "{\"ImportId\"";

    private static readonly HashSet<string> RecordCodes = Heading.Set(
        "StartDate EndDate Status IPAddress Progress Finished RecordedDate ResponseId RecipientLastName RecipientFirstName "
        + "RecipientEmail ExternalReference LocationLatitude LocationLongitude DistributionChannel UserLanguage Duration");

    public int LastLine => (Json ?? Questions).Line;

    public static SurveyHeader? Find(List<TableRow> top)
    {
        int json = top.FindIndex(row => row[0].StartsWith(JsonStart.AsSpan()));
        return json > 0 ? new(top[Math.Max(0, json - 2)], top[json - 1], top[json])
            : top is [var codes, var questions, ..] && codes[0] is "StartDate" && questions[0] is "Start Date"
                ? new(codes, questions, null)
            : null;
    }

    /// <summary>The survey's header, if <paramref name="header"/> is one of its rows.</summary>
    public static SurveyHeader? Around(TableRow header, List<TableRow> top) =>
        Find(top) is { } survey && header.Line >= survey.Codes.Line && header.Line <= survey.LastLine ? survey : null;

    /// <summary>Whether Qualtrics filled a column itself, so that it holds no answers.</summary>
    public bool IsRecord(int column) => RecordCodes.Contains(Codes[column].ToString().Split(' ')[0])
        || (Json?[column].ToString() is { } json && json.StartsWith(JsonStart + ":\"", StringComparison.Ordinal)
            && !json.Contains("QID"));
}
