using Seismic.Core.Messages;

namespace Seismic.Core.Summaries;

/// <summary>How the works of a design are named, in the report and at the terminal alike.</summary>
internal static class DesignWorks
{
    public static string StateOf(DesignObstacle obstacle) =>
        obstacle.LimitState == LimitState.Unspecified ? Figures.None : Names.Short(obstacle.LimitState);

    /// <param name="kind">An intervention's key.</param>
    public static Words Name(string kind) =>
        kind switch
        {
            "resisto" => Words.Name("Resisto"),
            "plaster" => Words.Of("retrofit.kind_plaster", "plaster"),
            "ties" => Words.Of("retrofit.kind_ties", "ties"),
            "ring_beam" => Words.Of("retrofit.kind_ring_beam", "ring beam"),
            "floor_tying" => Words.Of("retrofit.kind_floor_tying", "floor tying"),
            "floor_stiffening" => Words.Of("retrofit.kind_floor_stiffening", "floor stiffening"),
            "grouting" => Words.Of("retrofit.kind_grouting", "grouting"),
            "repointing" => Words.Of("retrofit.kind_repointing", "repointing"),
            "transverse_connectors" => Words.Of("retrofit.kind_transverse_connectors", "transverse connectors"),
            "composite" => Words.Of("retrofit.kind_composite", "composite"),
            "joint_plates" => Words.Of("retrofit.kind_joint_plates", "joint plates"),
            "braces" => Words.Of("retrofit.kind_braces", "braces"),
            "steel_jackets" => Words.Of("retrofit.kind_steel_jackets", "steel jackets"),
            "concrete_jackets" => Words.Of("retrofit.kind_concrete_jackets", "concrete jackets"),
            "fibre_wraps" => Words.Of("retrofit.kind_fibre_wraps", "fibre wraps"),
            "infill_meshes" => Words.Of("retrofit.kind_infill_meshes", "infill meshes"),
            "gable_tying" => Words.Of("retrofit.kind_gable_tying", "gable tying"),
            _ => Words.Name(kind),
        };

    /// <summary>Its wall or members; null for one on the floors.</summary>
    public static string? PlaceOf(DesignWork work) =>
        work.Wall.Length > 0 ? work.Wall
        : work.Members.Count > 0 ? string.Join("–", work.Members)
        : null;
}
