using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using Smc.Reports.Formats;

namespace Smc.Tool.Inspection;

/// <summary>What <c>smc inspect --format json</c> writes. Exact numbers are strings.</summary>
internal static class InspectionJson
{
    private const int FormatVersion = 1;

    public static void Write(InputInspection inspection, string[] arguments, TextWriter writer)
    {
        JsonObject document = new()
        {
            ["format"] = FormatVersion,
            ["tables"] = ArrayOf(inspection.Tables, Table),
            ["left"] = Side(inspection.Left),
            ["right"] = Side(inspection.Right),
            ["errors"] = ArrayOf(inspection.Errors, Problem),
            ["warnings"] = ArrayOf(inspection.Warnings, Problem),
            ["notes"] = ArrayOf(inspection.Notes, Problem),
            ["arguments"] = ArrayOf(arguments, argument => argument),
        };
        JsonWriterOptions options = new() { Indented = true, Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };
        using (Utf8JsonWriter json = new(new TextBuffer(writer), options))
        {
            document.WriteTo(json);
        }

        writer.WriteLine();
    }

    private static JsonArray ArrayOf<T>(IEnumerable<T> items, Func<T, JsonNode?> node) => new([.. items.Select(node)]);

    private static JsonObject Table(TableInspection table) => new()
    {
        ["file"] = table.File,
        ["content"] = Words.Of(table.Content),
        ["headerLine"] = table.HeaderLine,
        ["columns"] = ArrayOf(table.Columns, column => new JsonObject
        {
            ["number"] = column.Number,
            ["header"] = column.Header,
            ["role"] = Words.Of(column.Role),
            ["firstCells"] = ArrayOf(column.FirstCells, cell => cell),
        }),
    };

    private static JsonObject? Side(SideInspection? side) => side is null ? null : new()
    {
        ["noun"] = side.Noun,
        ["count"] = side.Agents.Count,
        ["seats"] = side.Seats,
        ["assumedSeats"] = side.AssumedSeats,
        ["hasPreferences"] = side.HasPreferences,
        ["firstAgents"] = ArrayOf(side.Agents.Take(InspectionTable.FirstAgents), Agent),
    };

    private static JsonObject Agent(AgentInspection agent) => new()
    {
        ["name"] = agent.Name,
        ["title"] = agent.Title,
        ["seats"] = agent.Seats,
        ["minimum"] = agent.Minimum,
        ["group"] = agent.Group,
        ["demand"] = agent.Demand,
        ["firstChoices"] = agent.FirstChoices,
        ["preferences"] = ArrayOf(agent.Preferences, preference => new JsonObject
        {
            ["partner"] = preference.Partner,
            ["rank"] = preference.Rank,
            ["value"] = preference.Value.ToString(),
            ["forbidden"] = preference.IsForbidden,
        }),
    };

    private static JsonObject Problem(InputProblem problem) => new()
    {
        ["file"] = problem.File,
        ["line"] = problem.Line,
        ["column"] = problem.Column,
        ["message"] = problem.Message,
    };
}
