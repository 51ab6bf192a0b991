// A radix-2 FFT in fixed point, by the rules in docs/maths.md. It does one butterfly a clock, in
// place. The sign of the exponent is in the table of twiddles alone.
module fft #(
    parameter N = 16,
    parameter F = 15,            // fraction bits; a word has F + 1
    parameter DIF = 0,
    parameter ROUNDING = "even", // or "half-up", "truncate"
    parameter STORE = "halve",   // or "saturate", "wrap"
    parameter BUG = "none"       // or "stride", "lower-negated"
) (
    input clock,
    output reg [4:0] stages_done
);
    localparam STAGES = $clog2(N);
    localparam WIDE = 2 * F + 6; // holds a sum of two products exactly
    localparam signed [WIDE-1:0] MOST = {F{1'b1}};
    localparam signed [WIDE-1:0] LEAST = ~MOST;

    // The real word of each, and then the imaginary.
    reg signed [F:0] data[0:2*N-1];
    reg signed [F+1:0] twiddles[0:N-1];

    // v / 2^shift
    function signed [WIDE-1:0] round(input signed [WIDE-1:0] v, input integer shift);
        reg signed [WIDE-1:0] below, rest, half;
        begin
            below = v >>> shift;
            rest = v - (below <<< shift);
            half = 1;
            half = half <<< (shift - 1);
            if (ROUNDING == "truncate" || rest < half) round = below;
            else if (ROUNDING == "even" && rest == half && !below[0]) round = below;
            else round = below + 1;
        end
    endfunction

    function signed [F:0] store(input signed [WIDE-1:0] v);
        reg signed [WIDE-1:0] kept;
        begin
            kept = v;
            if (STORE == "halve") kept = round(v, 1);
            if (STORE != "wrap" && kept > MOST) kept = MOST;
            if (STORE != "wrap" && kept < LEAST) kept = LEAST;
            store = kept[F:0];
        end
    endfunction

    integer butterfly = 0;
    integer distance, position, top, bottom, root;
    reg signed [WIDE-1:0] a_re, a_im, b_re, b_im, w_re, w_im, t_re, t_im;

    task turn(input signed [WIDE-1:0] re, input signed [WIDE-1:0] im);
        begin
            t_re = round(w_re * re - w_im * im, F);
            t_im = round(w_re * im + w_im * re, F);
        end
    endtask

    task put(input integer row, input signed [WIDE-1:0] re, input signed [WIDE-1:0] im);
        begin
            data[2*row] = store(re);
            data[2*row+1] = store(im);
        end
    endtask

    initial stages_done = 0;

    always @(posedge clock)
        if (stages_done < STAGES) begin
            if (DIF) distance = N >> (stages_done + 1);
            else distance = 1 << stages_done;
            position = butterfly % distance;
            top = 2 * (butterfly - position) + position;
            bottom = top + distance;
            root = position * (N / (2 * distance));
            if (BUG == "stride") root = position;

            a_re = data[2*top];
            a_im = data[2*top+1];
            b_re = data[2*bottom];
            b_im = data[2*bottom+1];
            w_re = twiddles[2*root];
            w_im = twiddles[2*root+1];
            if (DIF) begin
                turn(a_re - b_re, a_im - b_im);
                put(top, a_re + b_re, a_im + b_im);
                put(bottom, t_re, t_im);
            end else begin
                turn(b_re, b_im);
                put(top, a_re + t_re, a_im + t_im);
                if (BUG == "lower-negated") put(bottom, t_re - a_re, t_im - a_im);
                else put(bottom, a_re - t_re, a_im - t_im);
            end

            butterfly = (butterfly + 1) % (N / 2);
            if (butterfly == 0) stages_done <= stages_done + 1;
        end
endmodule
