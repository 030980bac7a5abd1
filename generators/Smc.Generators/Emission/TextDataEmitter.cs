using Smc.Generators.Storing;

namespace Smc.Generators.Emission;

/// <summary>Writes data that is not packed as UTF-8 text, with comments that let a person read it.</summary>
internal static class TextDataEmitter
{
    // Commented lines are the operands of one expression, and a long one is slow to compile. Longer data is therefore
    // written as one literal, with only the headings above it.
    private const int MostCommentedLines = 200;

    // Comments line up after the longest line of their section, but a long name does not push them further than this.
    private const int WidestColumn = 40;

    /// <summary>Writes <paramref name="property"/>, which ends in its arrow, and then the data as its body.</summary>
    public static void Write(SourceWriter writer, string property, StoredData data)
    {
        if (data.Sections.Any(section => section.About is not null) && data.Lines.Count() <= MostCommentedLines)
        {
            writer.Line(property);
            foreach (Section section in data.Sections)
            {
                WriteCommented(writer, section, isLast: ReferenceEquals(section, data.Sections[^1]));
            }

            return;
        }

        foreach (Section section in data.Sections)
        {
            writer.Line($"//   {section.Header.Split(' ')[0]}: {section.Heading}");
        }

        writer.RawString(property + " ", data.Lines, "u8;");
    }

    /// <summary>
    /// Writes a literal for each line, since a comment cannot stand inside one. The compiler joins them into the same bytes as
    /// one literal would have.
    /// </summary>
    private static void WriteCommented(SourceWriter writer, Section section, bool isLast)
    {
        string[] code = [.. section.Lines.Prepend(section.Header)
            .Select((line, index) => Operand(line, endsData: isLast && index == section.Lines.Count))];
        int column = Math.Min(WidestColumn, code.Max(line => line.Length));
        writer.Continue("// " + section.Heading);
        writer.Continue(code[0]);
        for (int index = 0; index < section.Lines.Count; index++)
        {
            string line = code[index + 1];
            writer.Continue(
                section.About is null ? line : $"{line.PadRight(column)} // {SourceWriter.Escape(section.About(index))}");
        }

        if (!isLast)
        {
            writer.Gap();
        }
    }

    /// <summary>Names in a line are already escaped, so only the backslashes of those escapes need escaping here.</summary>
    private static string Operand(string line, bool endsData)
    {
        string text = line.Replace(@"\", @"\\");
        return endsData ? $"\"{text}\"u8;" : $"\"{text}\\n\"u8 +";
    }
}
