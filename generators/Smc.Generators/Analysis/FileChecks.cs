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
            Report(RuleFor(error.Kind), error);
        }

        if (tables.Market is null)
        {
            ReportOnAttribute(tables.Errors, files);
            return;
        }

        foreach (InputProblem warning in tables.Warnings)
        {
            Report(Rules.FileRemark, warning);
        }

        MarketChecks.Run(
            context, KnownInstance.Of(tables), expect, agent => Locate(LabelOf(agent).File, LabelOf(agent).Place), PlaceOfValue);

        Label LabelOf(int agent) => agent < tables.Left.Count ? tables.Left[agent] : tables.Right[agent - tables.Left.Count];

        Location? PlaceOfValue(int agent, int partner)
        {
            (Label left, Label right) = (LabelOf(Math.Min(agent, partner)), LabelOf(Math.Max(agent, partner)));
            MarketSide valuer = agent < partner ? MarketSide.Left : MarketSide.Right;
            ValueFinder finder = new(source, files, tables.Heads, context.CancellationToken);
            return finder.Find(left, right, valuer) is var (file, place) ? Locate(file, place) : null;
        }
    }

    private static DiagnosticDescriptor RuleFor(ProblemKind kind) => kind switch
    {
        ProblemKind.BadValue => Rules.BadValue,
        ProblemKind.RepeatedPair => Rules.RepeatedPair,
        ProblemKind.BadCapacity => Rules.BadCapacity,
        ProblemKind.TooManyPairs => Rules.TooLarge,
        ProblemKind.BadRanking => Rules.BadRanking,
        ProblemKind.BadTerms => Rules.BadTerms,
        _ => Rules.MalformedFile,
    };

    private static string AdviceOn(InputProblem problem) =>
        problem.Kind == ProblemKind.TooManyPairs ? " " + MarketChecks.LoadAtRunTime : "";

    /// <summary>An editor that analyses only the open source files shows no error that stands in another kind of file.</summary>
    private void ReportOnAttribute(IReadOnlyList<InputProblem> errors, EquatableArray<AdditionalText> files)
    {
        InputProblem first = errors[0];
        string property = source.Files[files.ToList().FindIndex(file => file.Path == first.File)].Property;
        string more = errors.Count < ProblemLog.MostErrors ? "" : " or more";
        string others =
            errors.Count == 1 ? "" : FormattableString.Invariant($" This is the first of {errors.Count}{more} errors.");
        context.Findings.Report(
            RuleFor(first.Kind), context.Attribute.Location(property), FileLoader.Describe(first) + AdviceOn(first) + others);
    }

    private void ReportUnresolved()
    {
        foreach (FileName name in source.Files)
        {
            if (FileFinder.Problem(name, additionalFiles) is { } problem)
            {
                context.Findings.Report(Rules.FileNotFound, context.Attribute.Location(name.Property), problem);
            }
        }
    }

    private void Report(DiagnosticDescriptor rule, InputProblem problem)
    {
        Location cell = Locate(problem.File, new CellPlace(problem.Line, problem.Column, problem.Length));
        context.Findings.Report(rule, cell, problem.Message + AdviceOn(problem));
    }

    /// <summary>A problem with a whole file is put at its start.</summary>
    private Location Locate(string path, CellPlace place)
    {
        LinePosition start = new(Math.Max(place.Line - 1, 0), Math.Max(place.Column - 1, 0));
        SourceText? text = additionalFiles.First(file => file.Path == path).GetText(context.CancellationToken);

        // The lines differ if the compiler decoded the file otherwise than the reader did.
        TextSpan span = text is not null && start.Line < text.Lines.Count
            ? new TextSpan(text.Lines[start.Line].Start + start.Character, place.Length)
                .Intersection(new TextSpan(0, text.Length)) ?? default
            : default;
        return Location.Create(
            path, span, new LinePositionSpan(start, new LinePosition(start.Line, start.Character + place.Length)));
    }
}
