/**
 */
package org.pulsearray.model;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;

import org.eclipse.emf.common.util.Enumerator;

/**
 * <!-- begin-user-doc -->
 * A representation of the literals of the enumeration '<em><b>Modulation</b></em>',
 * and utility methods for working with them.
 * <!-- end-user-doc -->
 * <!-- begin-model-doc -->
 * How a bit becomes a pulse.
 * <!-- end-model-doc -->
 * @see org.pulsearray.model.ModelPackage#getModulation()
 * @generated
 */
public enum Modulation implements Enumerator {
	/**
	 * The '<em><b>ON OFF</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #ON_OFF_VALUE
	 * @generated
	 * @ordered
	 */
	ON_OFF(0, "ON_OFF", "on-off"),

	/**
	 * The '<em><b>BIPOLAR</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #BIPOLAR_VALUE
	 * @generated
	 * @ordered
	 */
	BIPOLAR(1, "BIPOLAR", "bipolar"),

	/**
	 * The '<em><b>PULSE POSITION</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #PULSE_POSITION_VALUE
	 * @generated
	 * @ordered
	 */
	PULSE_POSITION(2, "PULSE_POSITION", "pulse-position");

	/**
	 * The '<em><b>ON OFF</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #ON_OFF
	 * @generated
	 * @ordered
	 */
	public static final int ON_OFF_VALUE = 0;

	/**
	 * The '<em><b>BIPOLAR</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #BIPOLAR
	 * @generated
	 * @ordered
	 */
	public static final int BIPOLAR_VALUE = 1;

	/**
	 * The '<em><b>PULSE POSITION</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #PULSE_POSITION
	 * @generated
	 * @ordered
	 */
	public static final int PULSE_POSITION_VALUE = 2;

	/**
	 * An array of all the '<em><b>Modulation</b></em>' enumerators.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private static final Modulation[] VALUES_ARRAY =
		new Modulation[] {
			ON_OFF,
			BIPOLAR,
			PULSE_POSITION,
		};

	/**
	 * A public read-only list of all the '<em><b>Modulation</b></em>' enumerators.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public static final List<Modulation> VALUES = Collections.unmodifiableList(Arrays.asList(VALUES_ARRAY));

	/**
	 * Returns the '<em><b>Modulation</b></em>' literal with the specified literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param literal the literal.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static Modulation get(String literal) {
		for (int i = 0; i < VALUES_ARRAY.length; ++i) {
			Modulation result = VALUES_ARRAY[i];
			if (result.toString().equals(literal)) {
				return result;
			}
		}
		return null;
	}

	/**
	 * Returns the '<em><b>Modulation</b></em>' literal with the specified name.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param name the name.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static Modulation getByName(String name) {
		for (int i = 0; i < VALUES_ARRAY.length; ++i) {
			Modulation result = VALUES_ARRAY[i];
			if (result.getName().equals(name)) {
				return result;
			}
		}
		return null;
	}

	/**
	 * Returns the '<em><b>Modulation</b></em>' literal with the specified integer value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the integer value.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static Modulation get(int value) {
		switch (value) {
			case ON_OFF_VALUE: return ON_OFF;
			case BIPOLAR_VALUE: return BIPOLAR;
			case PULSE_POSITION_VALUE: return PULSE_POSITION;
		}
		return null;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private final int value;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private final String name;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private final String literal;

	/**
	 * Only this class can construct instances.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private Modulation(int value, String name, String literal) {
		this.value = value;
		this.name = name;
		this.literal = literal;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getValue() {
	  return value;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getName() {
	  return name;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getLiteral() {
	  return literal;
	}

	/**
	 * Returns the literal value of the enumerator, which is its string representation.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String toString() {
		return literal;
	}
	
} //Modulation
