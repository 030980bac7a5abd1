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
            if (!readings.TryGetValue(source.Format, out Reading? reading) || !reading.Names.Equals(source.Files) || !reading.Files.Equals(files))
            {
                readings[source.Format] = reading = new Reading(source.Files, files, Read(source, files, cancellationToken));
            }

            return reading.Result;
        }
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

        InputOptions options = source.Format.ToOptions();
        tables.TryGetValue(FileName.Capacities, out TableSource? capacities);
        return tables.TryGetValue(FileName.Pairs, out TableSource? pairs)
            ? TableReader.ReadPairs(pairs, capacities, options)
            : TableReader.ReadMatrices(tables[FileName.LeftValues], tables[FileName.RightValues], capacities, options);
    }

    private sealed record Reading(EquatableArray<FileName> Names, EquatableArray<AdditionalText> Files, TableResult Result);
}
