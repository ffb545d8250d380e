package com.example.music;

import android.os.Parcel;
import java.util.ArrayList;
import java.util.List;

class Playlists {
    static List<Track> read(Parcel source, ClassLoader loader) {
        List<Track> tracks = new ArrayList<>();
        for (int left = source.readInt(); left > 0; left--) {
            Track track = source.readParcelable(loader, Track.class);
            tracks.add(track);
        }
        return tracks;
    }
}
