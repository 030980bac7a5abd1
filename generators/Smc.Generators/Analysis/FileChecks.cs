using System.Collections.Immutable;
using Microsoft.CodeAnalysis.Text;
using Smc.Core;
using Smc.Generators.Declarations;
using Smc.Generators.Diagnostics;
using Smc.Generators.Loading;
using Smc.Generators.Reading;

namespace Smc.Generators.Analysis;

/// <summary>Reports what is wrong with a declaration's files, at the line and column where it stands.</summary>
internal sealed class FileChecks(ReadContext context, FileSource source, ImmutableArray<AdditionalText> additionalFiles)
{
    public void Run(ValuationClass expect)
    {
        if (FileFinder.Resolve(source, additionalFiles) is not { } files)
        {
            ReportUnresolved();
            return;
        }

        TableResult tables = FileLoader.Load(source, files, context.CancellationToken);
        foreach (InputProblem error in tables.Errors)
        {
            Report(RuleFor(error.Kind), error, error.Kind == ProblemKind.TooManyPairs ? " " + MarketChecks.LoadAtRunTime : "");
        }

        if (tables.Market is null)
        {
            return;
        }

        foreach (InputProblem warning in tables.Warnings)
        {
            Report(Rules.FileRemark, warning);
        }

        MarketChecks.Run(context, KnownInstance.Of(tables), expect, agent => Locate(LabelOf(agent).File, LabelOf(agent).Place), PlaceOfValue);

        Label LabelOf(int agent) => agent < tables.Left.Count ? tables.Left[agent] : tables.Right[agent - tables.Left.Count];

        Location PlaceOfValue(int agent, int partner)
        {
            (Label left, Label right) = (LabelOf(Math.Min(agent, partner)), LabelOf(Math.Max(agent, partner)));
            MarketSide valuer = agent < partner ? MarketSide.Left : MarketSide.Right;
            (string file, CellPlace place) = ValueFinder.Find(source, files, left, right, valuer, context.CancellationToken);
            return Locate(file, place);
        }
    }

    private static DiagnosticDescriptor RuleFor(ProblemKind kind) => kind switch
    {
        ProblemKind.BadValue => Rules.BadValue,
        ProblemKind.RepeatedPair => Rules.RepeatedPair,
        ProblemKind.BadCapacity => Rules.BadCapacity,
        ProblemKind.TooManyPairs => Rules.TooLarge,
        _ => Rules.MalformedFile,
    };

    private void ReportUnresolved()
    {
        foreach (FileName name in source.Files)
        {
            List<AdditionalText> matches = FileFinder.Matches(name, additionalFiles);
            string quoted = UserText.Quote(name.Path);
            string? problem = matches.Count switch
            {
                0 => $"{quoted} is not among the project's AdditionalFiles. "
                    + "Check its name, then end the name in .smc.csv or add the file as an AdditionalFiles item.",
                1 => null,
                _ => $"{quoted} could be {string.Join(" or ", matches.Take(3).Select(file => UserText.Printable(file.Path)))}. "
                    + "Give more of its path, or start from this source file's folder with './'.",
            };
            if (problem is not null)
            {
                context.Findings.Report(Rules.FileNotFound, context.Attribute.Location(name.Property), problem);
            }
        }
    }

    private void Report(DiagnosticDescriptor rule, InputProblem problem, string advice = "") =>
        context.Findings.Report(rule, Locate(problem.File, new CellPlace(problem.Line, problem.Column, problem.Length)), problem.Message + advice);

    /// <summary>A problem with a whole file is put at its start.</summary>
    private Location Locate(string path, CellPlace place)
    {
        LinePosition start = new(Math.Max(place.Line - 1, 0), Math.Max(place.Column - 1, 0));
        SourceText? text = additionalFiles.First(file => file.Path == path).GetText(context.CancellationToken);

        // The lines differ if the compiler decoded the file otherwise than the reader did.
        TextSpan span = text is not null && start.Line < text.Lines.Count
            ? new TextSpan(text.Lines[start.Line].Start + start.Character, place.Length).Intersection(new TextSpan(0, text.Length)) ?? default
            : default;
        return Location.Create(path, span, new LinePositionSpan(start, new LinePosition(start.Line, start.Character + place.Length)));
    }
}
