using System.Runtime.CompilerServices;
using Smc.Core;
using Smc.Generators.Declarations;

namespace Smc.Generators.Loading;

/// <summary>Reads a declaration's files with the runtime's own reader.</summary>
internal static class FileLoader
{
    // The analyzer runs again after every edit, and in a build it follows the generator. A file that changes is a new
    // AdditionalText, so a result is good for as long as its files live.
    private static readonly ConditionalWeakTable<AdditionalText, Dictionary<FileFormat, Reading>> Readings = new();

    /// <summary>Reads <paramref name="files"/>, which are in the order of the source's names.</summary>
    public static TableResult Load(FileSource source, EquatableArray<AdditionalText> files, CancellationToken cancellationToken)
    {
        Dictionary<FileFormat, Reading> readings = Readings.GetOrCreateValue(files[0]);
        lock (readings)
        {
            if (!readings.TryGetValue(source.Format, out Reading? reading) || !reading.Names.Equals(source.Files)
                || !reading.Files.Equals(files))
            {
                readings[source.Format] = reading = new Reading(source.Files, files, Read(source, files, cancellationToken));
            }

            return reading.Result;
        }
    }

    /// <summary>A problem with the file's name but not its folder, which differs from one machine to the next.</summary>
    public static string Describe(InputProblem problem)
    {
        string name = UserText.Printable(problem.File[(problem.File.LastIndexOfAny(['/', '\\']) + 1)..]);
        return problem.Line == 0
            ? $"{name}: {problem.Message}"
            : FormattableString.Invariant($"{name}({problem.Line},{problem.Column}): {problem.Message}");
    }

    private static TableResult Read(FileSource source, EquatableArray<AdditionalText> files, CancellationToken cancellationToken)
    {
        Dictionary<string, TableSource> tables = [];
        for (int index = 0; index < files.Count; index++)
        {
            if (FileContent.Open(files[index], cancellationToken) is not { } table)
            {
                InputProblem problem = new(files[index].Path, default, FileContent.Unreadable, ProblemKind.Malformed);
                return new TableResult(null, [], [], [problem], []);
            }

            tables.Add(source.Files[index].Property, table);
        }

        TableSet set = new()
        {
            Pairs = Table(FileName.Pairs),
            LeftValues = Table(FileName.LeftValues),
            RightValues = Table(FileName.RightValues),
            LeftRanks = Table(FileName.LeftRanks),
            RightRanks = Table(FileName.RightRanks),
            Capacities = Table(FileName.Capacities),
            Groups = Table(FileName.Groups),
            Pinned = Table(FileName.Pinned),
            Forbidden = Table(FileName.Forbidden),
            Eligible = Table(FileName.Eligible),
        };
        return TableReader.Read(set, source.Format.ToOptions());

        TableSource? Table(string property) => tables.TryGetValue(property, out TableSource? table) ? table : null;
    }

    private sealed record Reading(EquatableArray<FileName> Names, EquatableArray<AdditionalText> Files, TableResult Result);
}
