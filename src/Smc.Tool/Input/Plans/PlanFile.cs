using Smc.Core;
using Smc.Reports.Workbooks;

namespace Smc.Tool.Input.Plans;

/// <summary>Tells a workbook that <c>solve</c> wrote from any other file.</summary>
internal static class PlanFile
{
    /// <summary>The plan in a stream, or null, with the stream back at its start, if it is not such a workbook.</summary>
    /// <exception cref="InputException">The workbook is damaged, or its edits do not fit the instance or each other.</exception>
    public static Plan? Read(Stream stream, string name, string? sheet, Instance<string, string> instance, InputOptions options)
    {
        long start = stream.Position;
        using Workbook? workbook = Workbook.IsZip(stream) ? new Workbook(stream, name) : null;
        if (workbook is null || !workbook.SheetNames.Contains(PlanLayout.RecordSheet))
        {
            stream.Position = start;
            return null;
        }

        ProblemLog log = new();
        InputOptions plain = new() { NameOption = _ => null };
        Plan? plan = log.Attempt(() => new PlanReader(workbook, instance, source => new Table(source, plain, log)).Read(sheet));
        log.Warnings.ForEach(warning => options.OnWarning?.Invoke(warning));
        return log.Errors.Count == 0 && plan is not null ? plan : throw new InputException(log.Errors);
    }

    /// <summary>The reading options that a workbook records. Damage is left for <see cref="Read"/> to report.</summary>
    public static RecordedOption[] ReadOptions(Stream stream, string name)
    {
        using Workbook workbook = new(stream, name);
        ProblemLog ignored = new();
        PlanRecord? record = workbook.SheetNames.Contains(PlanLayout.RecordSheet)
            ? ignored.Attempt(() => new PlanRecord(new Table(workbook.Sheet(PlanLayout.RecordSheet), new(), ignored)))
            : null;
        return record?.Reading ?? [];
    }
}
