using Smc.Core;
using Smc.Hosting;
using Smc.Tool.Input.Plans;

namespace Smc.Tool.Input;

/// <summary>Reads a matching: the workbook, JSON or CSV that <c>smc solve</c> wrote, or a table that a person typed.</summary>
internal static class MatchingFile
{
    /// <exception cref="InputException">The file is malformed or does not fit the instance.</exception>
    public static Plan Read(string argument, TableFiles files, Instance<string, string> instance, InputOptions options)
    {
        (Stream stream, string name, string? sheet) = files.OpenStream(argument);
        if (PlanFile.Read(stream, name, sheet, instance, options) is { } plan)
        {
            return plan;
        }

        bool isWorkbook = Workbook.IsZip(stream);
        ProblemLog log = new();

        // The caller's options are for the instance's files. What solve writes is UTF-8, with commas and decimal points.
        InputOptions plain = new() { NameOption = _ => null };
        Table table = new(files.Open(stream, name, sheet), plain, log);
        Matching<string, string>? matching = log.Attempt(() =>
        {
            using TextReader? text = isWorkbook ? null : TextDecoding.Open(stream, table);
            return text is not null && MatchingJson.ReadIfJson(text, table) is { } json
                ? MatchingJson.Read(json, table, instance)
                : MatchingTable.Read(table, instance);
        });
        log.Warnings.ForEach(warning => options.OnWarning?.Invoke(warning));
        return log.Errors.Count == 0 && matching is not null
            ? new Plan(matching) { Epsilon = matching.SolvedEpsilon, Seats = matching.SolvedSeats }
            : throw new InputException(log.Errors);
    }

    /// <summary>The reading options that a result records. Any fault is left for <see cref="Read"/> to report.</summary>
    public static RecordedOption[] ReadOptions(string argument, TableFiles files)
    {
        (Stream stream, string name, _) = files.OpenStream(argument);
        if (Workbook.IsZip(stream))
        {
            return PlanFile.ReadOptions(stream, name);
        }

        ProblemLog ignored = new();
        Table table = new(TableSource.FromStream(name, stream), new InputOptions(), ignored);
        byte[]? json = ignored.Attempt(() =>
        {
            using TextReader text = TextDecoding.Open(stream, table);
            return MatchingJson.ReadIfJson(text, table);
        });
        return json is null ? [] : ReadingJson.Read(json);
    }
}
