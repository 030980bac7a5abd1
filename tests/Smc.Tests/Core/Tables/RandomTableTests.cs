using CsCheck;
using Smc.Core;
using Smc.Files;
using Xunit.Abstractions;

namespace Smc.Tests.Tables;

public class RandomTableTests(ITestOutputHelper output)
{
    private const int Cases = 2_400;

    [Fact]
    public void Stated_every_table_is_read_rightly() => Fuzz.Run(Gen.Int[0, int.MaxValue], Cases, seed =>
    {
        RandomTable table = new(seed);
        InputInspection inspection = Inspect(table, new() { LeftColumns = table.Layout });
        Assert.True(
            inspection.Instance is not null && table.Entries(inspection).SequenceEqual(table.Expected),
            $"{table.Text}\n{table.Layout}\n{Describe(table, inspection)}");
    });

    /// <summary>A warning excuses a wrong reading only if it says how to read the table otherwise.</summary>
    [Fact]
    public void Detected_none_is_misread_in_silence()
    {
        List<(TableKind Kind, string Outcome)> outcomes = [];
        Fuzz.Run(Gen.Int[0, int.MaxValue], Cases, seed =>
        {
            RandomTable table = new(seed);
            InputInspection inspection = Inspect(table, new());
            string outcome = inspection.Instance is null ? "stopped"
                : table.Entries(inspection).SequenceEqual(table.Expected) ? "right"
                : inspection.Warnings
                    .Any(warning => warning.Message.Contains("InputOptions.LeftColumns", StringComparison.Ordinal)) ? "warned"
                : "silent";
            Assert.True(outcome != "silent", $"{table.Text}\n{Describe(table, inspection)}");
            outcomes.Add((table.Kind, outcome));
            if (inspection.Instance is { } instance)
            {
                Assert.True(instance.Facts() == Inspect(table, inspection.Options).Instance?.Facts(),
                    $"{table.Text}\n{inspection.Options.LeftColumns}");
            }
        });

        ILookup<TableKind, string> byKind = outcomes.ToLookup(each => each.Kind, each => each.Outcome);
        foreach (IGrouping<TableKind, string> kind in byKind.OrderBy(kind => kind.Key))
        {
            output.WriteLine($"{kind.Key}: {string.Join(", ", kind.CountBy(outcome => outcome))}");
        }

        // Stopping at everything would also pass, so the layouts that say what they are must mostly be read.
        string[] plain = [.. outcomes.Where(each => each.Kind is TableKind.Choices or TableKind.List or TableKind.Question)
            .Select(each => each.Outcome)];
        Assert.InRange(plain.Count(outcome => outcome == "right"), plain.Length * 4 / 5, plain.Length);
    }

    private static InputInspection Inspect(RandomTable table, InputOptions options)
    {
        TableSource source = TableSource.FromText("table", table.Text);
        TableSet tables = table.HoldsValues ? new() { LeftValues = source } : new() { LeftRanks = source };
        return Instance.Inspect(stated => InputFiles.ToInstance(TableReader.Read(tables, stated), stated), options);
    }

    private static string Describe(RandomTable table, InputInspection inspection) => string.Join(
        '\n', [.. inspection.Errors.Concat(inspection.Notes).Concat(inspection.Warnings).Select(problem => problem.Message),
            inspection.Instance is null ? "" : string.Join(" | ", table.Entries(inspection))]);
}
